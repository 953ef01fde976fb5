import type { WorkingLine } from './kind.ts';

export const moneyLine = (label: string, value: number): WorkingLine => ({ label, unit: 'money', value });
export const percentLine = (label: string, value: number): WorkingLine => ({ label, unit: 'percent', value });
export const monthsLine = (label: string, value: number): WorkingLine => ({ label, unit: 'months', value });
