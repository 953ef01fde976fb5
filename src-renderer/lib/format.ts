import { Formats } from '../../src-main/shared/format.ts';
import { region } from './region.svelte.ts';

export const format = new Formats(() => region.locale);
