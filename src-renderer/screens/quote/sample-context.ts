import { createContext } from 'svelte';

/** Whether the page's loan is made up, which each document that is exported from it must say. */
export const [getIsSample, setIsSample] = createContext<() => boolean>();
