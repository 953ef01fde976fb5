// Compiles the AssemblyScript kernel into a TypeScript module that holds its bytes and the types of its functions. The
// engine can then load it without files, the same way in every host.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const script = fileURLToPath(import.meta.url);
const folder = join(script, '..', '..', 'src-engine', 'monte-carlo', 'kernel');
const target = join(folder, 'binary.generated.ts');

const sources = readdirSync(join(folder, 'assembly'), { recursive: true })
  .filter((name) => name.endsWith('.ts'))
  .map((name) => join(folder, 'assembly', name));
const hash = createHash('sha256');
for (const file of [script, join(folder, 'layout.ts'), ...sources.sort()]) hash.update(readFileSync(file));
const header = `// Built by scripts/build-kernel.js from sources ${hash.digest('hex')}. Do not edit.`;

async function compile() {
  const { default: asc } = await import('assemblyscript/asc');
  const outputs = new Map();
  const options = [
    '-O3',
    '--runtime',
    'stub',
    '--enable',
    'simd',
    '--noAssert',
    // Keeps the functions' names, for profiles.
    '--debug',
    '--bindings',
    'raw',
    '--disableWarning',
    '112',
  ];
  const { error, stderr } = await asc.main(
    ['assembly/index.ts', '--baseDir', folder, '-o', 'kernel.wasm', ...options],
    {
      writeFile: (name, contents) => void outputs.set(name, contents),
    },
  );
  if (error) throw new Error(`The kernel does not compile.\n${stderr.toString()}`);
  const signatures = outputs.get('kernel.d.ts').matchAll(/export function (\w+\(.*)$/gm);
  return [
    header,
    `export interface Kernel {\n${[...signatures].map(([, signature]) => `  ${signature}\n`).join('')}}`,
    `export const KERNEL_BASE64: string = '${Buffer.from(outputs.get('kernel.wasm')).toString('base64')}';\n`,
  ].join('\n');
}

if (!existsSync(target) || !readFileSync(target, 'utf8').startsWith(header)) writeFileSync(target, await compile());
