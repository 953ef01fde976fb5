<script lang="ts">
  import type { Snippet } from 'svelte';
  import Tooltip from './Tooltip.svelte';
  import type { FieldProps } from './types.ts';

  interface ControlAttributes {
    id: string;
    class: string;
    disabled: boolean | undefined;
    'aria-invalid': boolean;
    'aria-describedby': string | undefined;
  }

  /** The label, help and error around one control, which spreads the attributes that it is given. */
  interface Props extends FieldProps {
    children: Snippet<[ControlAttributes]>;
    /** Under the error: the means to fix it. */
    remedy?: Snippet;
  }

  const { label, help, note, error, hideLabel, wide, disabled, children, remedy }: Props = $props();
  const id = $props.id();
  let field = $state<HTMLElement>();
  const describedBy = $derived([(error ?? note) && `${id}-note`, help && `${id}-help`].filter(Boolean).join(' '));
</script>

<div bind:this={field} class="field" class:wide>
  <span class="caption" class:visually-hidden={hideLabel}>
    <label for={id} class:explained={help}>{label}</label>
    {#if help}<Tooltip id="{id}-help" text={help} focusScope={field} />{/if}
  </span>
  {@render children({
    id,
    class: 'control',
    disabled,
    'aria-invalid': Boolean(error),
    'aria-describedby': describedBy || undefined,
  })}
  {#if error}
    <p id="{id}-note" class="error small" role="alert">{error}</p>
  {:else if note}
    <p id="{id}-note" class="muted small">{note}</p>
  {/if}
  {@render remedy?.()}
</div>

<style>
  .field {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 3px;
  }

  .caption {
    justify-self: start;
    color: var(--text-muted);
    font-size: var(--text-sm);
    font-weight: 520;
  }

  .explained {
    cursor: help;
  }

  .error {
    color: var(--danger);
    overflow-wrap: anywhere;
  }
</style>
