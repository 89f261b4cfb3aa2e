// The benchmark. Prints Markdown tables; arguments pick sections: `npm run bench -- speed sizes`.
import { machine } from './harness/machine.ts'

const SECTIONS = [
  'speed',
  'cold-start',
  'sizes',
  'app-size',
  'markup',
  'browser',
  'astro',
  'long-pages',
  'html-catalogs',
  'pdf-catalogs',
  'growth',
  'labels',
  'pictures',
  'dev',
  'verify',
  'editor',
]

const wanted = process.argv.slice(2)
const unknown = wanted.find((name) => !SECTIONS.includes(name))
if (unknown !== undefined) {
  console.error(`There is no section "${unknown}". The sections are ${SECTIONS.join(', ')}.`)
  process.exit(2)
}

console.log(machine())
for (const name of wanted.length > 0 ? wanted : SECTIONS) {
  const { measure } = await import(`./tables/${name}.ts`)
  console.log(`\n${await measure()}`)
}
