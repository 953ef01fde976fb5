/** A worker loads a module when its first task comes. Each function that a module exports is a task. */
export const TASK_MODULES = {
  valuation: () => import('./tasks/valuation.ts'),
  projections: () => import('./tasks/projections.ts'),
  changeReport: () => import('./tasks/change-report.ts'),
  imports: () => import('./tasks/imports.ts'),
  markets: () => import('./tasks/markets.ts'),
  analysis: () => import('./tasks/analysis.ts'),
  firm: () => import('./tasks/firm.ts'),
  reports: () => import('./tasks/reports.ts'),
};

export type ModuleName = keyof typeof TASK_MODULES;
type Tasks<Module extends ModuleName> = Awaited<ReturnType<(typeof TASK_MODULES)[Module]>>;

export type TaskName<Module extends ModuleName> = keyof Tasks<Module> & string;

export type TaskInput<Module extends ModuleName, Name extends TaskName<Module>> = Tasks<Module>[Name] extends (
  input: infer Input,
  ...rest: never[]
) => unknown
  ? Input
  : never;

export type TaskResult<Module extends ModuleName, Name extends TaskName<Module>> = Tasks<Module>[Name] extends (
  ...args: never[]
) => infer Result
  ? Awaited<Result>
  : never;
