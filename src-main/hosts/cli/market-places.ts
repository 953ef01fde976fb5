// The flags --sheet and --column of `market`, each of which is for one kind of file.
import { InputError } from '../../../src-engine/errors.ts';
import type { NamedSource } from '../../importers/market/file.ts';
import {
  FILE_ROLES,
  type FileRole,
  type Place,
  type Places,
  ROLES_WITH_COLUMNS,
} from '../../importers/market/options.ts';
import { isWorkbook } from '../../importers/table/read-table.ts';
import { kebabCase } from './market-flags.ts';

type Files = Partial<Record<FileRole, readonly NamedSource[]>>;

/** The kinds of file that a flag can be for. One that names no kind is for the first. */
function rolesFor(key: keyof Place, files: Files): FileRole[] {
  return FILE_ROLES.filter((role) =>
    key === 'sheet'
      ? files[role]?.some(({ source }) => isWorkbook(source))
      : files[role] && ROLES_WITH_COLUMNS.includes(role),
  );
}

export function placesOf(flags: Partial<Record<keyof Place, readonly string[]>>, files: Files): Places {
  const places: Places = {};
  for (const key of ['sheet', 'column'] as const) {
    const roles = rolesFor(key, files);
    for (const text of flags[key] ?? []) {
      const named = FILE_ROLES.find((role) => text.startsWith(`${kebabCase(role)}=`));
      const role = named ?? roles[0];
      if (role === undefined || !roles.includes(role)) {
        throw new InputError(
          `--${key} ${text} needs ${key === 'sheet' ? 'a workbook' : 'a curve, swaptions or credit figures'} to apply to.`,
        );
      }
      if (places[role]?.[key] !== undefined) {
        throw new InputError(
          `--${key} is given twice for --${kebabCase(role)}. Name each file’s kind, as in --${key} credit=NAME.`,
        );
      }
      places[role] = { ...places[role], [key]: named ? text.slice(text.indexOf('=') + 1) : text };
    }
  }
  return places;
}

/** The flag that answers a question with a field such as `credit.sheet`; undefined for any other field. */
export function placeFlag(field: string | undefined, files: Files): string | undefined {
  const role = FILE_ROLES.find((some) => field === `${some}.sheet` || field === `${some}.column`);
  if (role === undefined) return undefined;
  const key = field?.endsWith('sheet') ? 'sheet' : 'column';
  return `--${key} ${role === rolesFor(key, files)[0] ? '' : `${kebabCase(role)}=`}NAME`;
}
