<script lang="ts">
  import { behaviourOf, type BookBehaviour, withProductBehaviour } from '../../../src-engine/loans/behaviour/book.ts';
  import type { Behaviour } from '../../../src-engine/loans/behaviour/presets.ts';
  import type { Settings } from '../../../src-engine/monte-carlo/settings.ts';
  import { textOrder } from '../../../src-main/shared/book/groups.ts';
  import { behaviourName } from '../../../src-main/shared/labels/behaviour.ts';
  import type { StoredMarket } from '../../../src-main/store/markets.ts';
  import { format } from '../../lib/format.ts';
  import { region } from '../../lib/region.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Card from '../../ui/Card.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import type { Line } from '../book/lines.ts';
  import BehaviourFields from './BehaviourFields.svelte';
  import { curveBasis } from './curve-basis.ts';

  /** A portfolio's behaviour, and that of each product which has its own. */
  interface Props {
    value: BookBehaviour;
    lines: readonly Line[];
    market: StoredMarket | undefined;
    settings: Settings;
    onchange: (value: BookBehaviour) => void;
  }

  const { value, lines, market, settings, onchange }: Props = $props();
  /** Undefined for the whole portfolio. */
  let product = $state<string>();

  const own = $derived(new Map(value.byProduct));
  const loans = $derived(lines.map(({ terms }) => terms));
  const byProduct = $derived(Map.groupBy(loans, (terms) => terms.product ?? ''));
  const products = $derived(
    [...new Set([...byProduct.keys(), ...own.keys()])].filter(Boolean).sort(textOrder(region.locale)),
  );
  const basis = $derived(curveBasis(market, product === undefined ? loans : (byProduct.get(product) ?? []), settings));
  const options = $derived([
    { value: undefined, label: `The whole portfolio: ${behaviourName(value)}` },
    ...products.map((name) => {
      const behaviour = own.get(name);
      const count = format.count(byProduct.get(name)?.length ?? 0, 'loan');
      return { value: name, label: `${name} (${count}): ${behaviour ? behaviourName(behaviour) : 'as the portfolio'}` };
    }),
  ]);

  const set = (behaviour: Behaviour | undefined): void => onchange(withProductBehaviour(value, product, behaviour));
</script>

<Card title="Borrowers’ behaviour" subtitle="For the loans that state none of their own.">
  {#if products.length > 0}
    <SelectField
      label="Applies to"
      note={own.size > 0
        ? `With their own behaviour: ${format.list([...own.keys()])}.`
        : 'Choose a product to give it its own.'}
      {options}
      bind:value={product}
    />
  {/if}
  {#key product}<BehaviourFields value={behaviourOf({ product }, value)} {basis} onchange={set} />{/key}
  {#if product !== undefined && own.has(product)}
    <div><Button small onclick={() => set(undefined)}>Use the portfolio’s behaviour</Button></div>
  {/if}
</Card>
