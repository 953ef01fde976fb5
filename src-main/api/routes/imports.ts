import { Hono, type HonoRequest } from 'hono';
import { z } from 'zod';
import { isoDateSchema } from '../../../src-engine/dates/calendar.ts';
import { InputError, validated } from '../../../src-engine/errors.ts';
import { LIMITS } from '../../importers/table/limits.ts';
import { tapeOptionsSchema, type Unit, unitsFor } from '../../importers/tape/options.ts';
import { type Role, ROLE_NAMES, type RoleDescription, ROLES } from '../../importers/tape/roles.ts';
import { type ImportRequest, importTape, previewImport } from '../../services/importing.ts';
import { MOST_NAME_LENGTH } from '../../store/portfolios.ts';
import { idSchema } from '../checked.ts';
import type { AppEnv } from '../context.ts';
import { streamJob } from '../stream-job.ts';

const MOST_CHOICE_BYTES = 2 ** 20;
const LINE_FEED = 10;

/** What a column can be taken for. */
export interface ImportField extends RoleDescription {
  readonly role: Role;
  readonly units: readonly Unit[];
}

export interface ImportGuide {
  readonly limits: Pick<typeof LIMITS, 'fileBytes' | 'rows'>;
  readonly fields: readonly ImportField[];
}

const choicesSchema = z.object({
  portfolioId: idSchema,
  options: tapeOptionsSchema,
  recall: z.boolean().optional(),
  newPortfolio: z.string().trim().min(1).max(MOST_NAME_LENGTH).optional(),
  removeOthers: z.boolean().optional(),
  removeEnded: z.boolean().optional(),
  keepRejected: z.boolean().optional(),
  valuationDate: isoDateSchema.optional(),
});

export type ImportChoices = z.output<typeof choicesSchema>;

/**
 * A body is one line of choices in JSON, and then the file. Each request brings both, so nothing is held between them.
 * A multipart form would be taken apart byte by byte on this thread, which for a large tape takes many seconds.
 */
async function importRequest(request: HonoRequest): Promise<ImportRequest> {
  const body = new Uint8Array(await request.arrayBuffer());
  const end = body.subarray(0, MOST_CHOICE_BYTES).indexOf(LINE_FEED);
  let choices: unknown;
  try {
    choices = JSON.parse(new TextDecoder().decode(body.subarray(0, Math.max(0, end))));
  } catch {
    throw new InputError('The request must begin with a line of choices in JSON.');
  }
  return { ...validated(choicesSchema, choices, 'The request'), bytes: body.subarray(end + 1) };
}

export const importRoutes = new Hono<AppEnv>()
  .get('/', (c) => {
    const fields = ROLE_NAMES.map((role) => ({ ...ROLES[role], role, units: unitsFor(role) }));
    return c.json<ImportGuide>({ limits: LIMITS, fields });
  })
  .get('/template', async (c) =>
    c.body(await c.env.pool.run('imports', 'template', undefined, { interactive: true }), 200, {
      'Content-Type': 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
    }),
  )
  .post('/preview', async (c) => {
    const request = await importRequest(c.req);
    return streamJob(c, (control) => previewImport(c.env, request, control));
  })
  .post('/', async (c) => {
    const request = await importRequest(c.req);
    return streamJob(c, (control) => importTape(c.env, request, control));
  });
