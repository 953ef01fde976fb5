// The steps of docs/month-end.md.
import { button, tile } from './controls.ts';

/** From the sample portfolio. */
export async function valueNovember(page) {
  await button(page, 'Use your own figures').click();
  for (const [step, label, file, action] of [
    ['Add a curve', 'Curve file', 'made-up-sofr-november.csv', 'Create'],
    ['Add a rate sheet', 'Rate sheet file', 'rate-sheet.csv', 'Fit'],
    ['Import a tape', 'Loan tape', 'loans-november.csv', 'Import 8 loans'],
  ]) {
    await button(page, step).click();
    await page.getByRole('dialog').getByLabel(label).setInputFiles(`samples/${file}`);
    await button(page, action).click();
    await page.getByRole('dialog').waitFor({ state: 'hidden' });
  }
  await tile(page, 'Duration').getByText('years').waitFor();
}

/** Gives the table of causes. */
export async function closeDecember(page) {
  await button(page, 'Month end').click();
  await page.getByLabel('Curve file').setInputFiles('samples/made-up-sofr-december.csv');
  await page.getByLabel('Loan tape').setInputFiles('samples/loans-december.csv');
  await page.getByText('that the tape no longer brings').waitFor();
  await button(page, 'Value and compare').click();
  return page.getByRole('table', { name: 'Change by cause' });
}
