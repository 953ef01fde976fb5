// Compiles the AssemblyScript kernel into a TypeScript module that holds its bytes and typed bindings for its functions.
// The engine can then load it without files, the same way in every host.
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

/** For each type of field: the view of the memory that it is written through, and its size. */
const VIEWS = { usize: ['i32', 4], i32: ['i32', 4], f32: ['f32', 4], f64: ['f64', 8] };

/** The kernel's own data starts at 1024, and 0 stands for nothing, so the bytes in between are free. */
const ARGUMENTS = 512;

const scalar = (type) => ({ bool: 'boolean', void: 'void' })[type] ?? 'number';

/**
 * The binding of one function. A parameter that is a class is a named layout: the caller gives an object, and the binding
 * writes its fields to `ARGUMENTS`, as the compiler has laid them out.
 */
function bindingOf(name, { signature, declaration }) {
  const parameters = signature.parameterTypes.map((type, index) => {
    const parameter = declaration.signature.parameters[index].name.text;
    if (!type.classReference) return { typed: `${parameter}: ${scalar(type)}`, passed: parameter, writes: [] };
    const fields = [...type.classReference.members.values()]
      .filter(({ isField }) => isField)
      .map(({ instance }) => instance);
    return {
      typed: `${parameter}: { ${fields.map((field) => `${field.name}: number`).join('; ')} }`,
      passed: ARGUMENTS,
      writes: fields.map(({ name: field, type, memoryOffset }) => {
        const [view, bytes] = VIEWS[type];
        return `${view}[${(ARGUMENTS + memoryOffset) / bytes}] = ${parameter}.${field};`;
      }),
    };
  });
  const all = (part) => parameters.flatMap((parameter) => parameter[part]);
  const body = [...(all('writes').length > 0 ? ['const { i32, f32, f64 } = memory;'] : []), ...all('writes')];
  body.push(`return ${name}(${all('passed').join(', ')});`);
  return `    ${name}(${all('typed').join(', ')}): ${scalar(signature.returnType)} {\n      ${body.join('\n      ')}\n    },\n`;
}

function bindingsOf(program) {
  const functions = [...program.filesByName.get('assembly/index').exports];
  const methods = functions.map(([name, { instances }]) => bindingOf(name, instances.get('')));
  return [
    'export function bindKernel(exports: any, memory: { i32: Int32Array; f32: Float32Array; f64: Float64Array }) {',
    `  const { ${functions.map(([name]) => name).join(', ')} } = exports;`,
    `  return {\n${methods.join('')}  };\n}`,
    'export type Kernel = ReturnType<typeof bindKernel>;',
  ].join('\n');
}

async function compile() {
  const { default: asc } = await import('assemblyscript/asc');
  const outputs = new Map();
  let bindings;
  const options = [
    '-O3',
    '--runtime',
    'stub',
    '--enable',
    'simd',
    '--noAssert',
    '--memoryBase',
    '1024',
    // Keeps the functions' names, for profiles.
    '--debug',
    '--disableWarning',
    '112',
  ];
  const { error, stderr } = await asc.main(
    ['assembly/index.ts', '--baseDir', folder, '-o', 'kernel.wasm', ...options],
    {
      writeFile: (name, contents) => void outputs.set(name, contents),
      transforms: [
        class {
          afterCompile() {
            bindings = bindingsOf(this.program);
          }
        },
      ],
    },
  );
  if (error) throw new Error(`The kernel does not compile.\n${stderr.toString()}`);
  return [
    header,
    bindings,
    `export const KERNEL_BASE64: string = '${Buffer.from(outputs.get('kernel.wasm')).toString('base64')}';\n`,
  ].join('\n');
}

if (!existsSync(target) || !readFileSync(target, 'utf8').startsWith(header)) writeFileSync(target, await compile());
