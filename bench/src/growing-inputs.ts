// Inputs of any size, each of a kind whose cost could grow faster than its size.
import { skus } from './cases.ts'

export interface GrowingInput {
  title: string
  /** The smaller of the two sizes that are measured. */
  size: number
  /** `in.md` and what it needs. */
  files: (size: number) => Record<string, string>
}

const list = (size: number, item: (index: number) => string): string[] =>
  Array.from({ length: size }, (_, index) => item(index))

/** Seeded words of a script whose letters are `count` code points from `first`. */
export function word(index: number, first: number, count: number, length: number): string {
  const letter = (at: number): string =>
    String.fromCodePoint(first + (((index * length + at) * 7919) % count))
  return list(length, letter).join('')
}

/** `row` gives the cells of `columns`, which stand between a code and a price. */
export function catalog(
  options: string,
  size: number,
  row: (index: number) => string,
  columns = 'name,kind',
): Record<string, string> {
  const rows = skus(size).map((sku, index) => `${sku},${row(index)},${(index % 90) + 1}.50`)
  return {
    'in.md': `# Parts\n\n\`\`\`barcode-catalog src=in.csv value=sku price=price ${options}\n\`\`\`\n`,
    'in.csv': [`sku,${columns},price`, ...rows].join('\n'),
  }
}

const prose = (blocks: string[], between = '\n\n') => ({ 'in.md': blocks.join(between) })

function strokes(size: number): string {
  const curve = (index: number): string => {
    const [x, y] = [(index * 37) % 900, (index * 91) % 887]
    return `<path d="M${x} ${y}c30 -20 50 ${index % 70} 90 40"/>`
  }
  const pen = 'fill="none" stroke="#036" stroke-width="2" stroke-linecap="round"'
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1000 1000" ${pen}>${list(size, curve).join('')}</svg>`
}

function paragraph(script: string, first: number, count: number, space = ' '): GrowingInput {
  const words = (size: number) => list(size, (at) => word(at, first, count, 2 + (at % 5)))
  return {
    title: `${script} words in one paragraph`,
    size: 1000,
    files: (size) => prose(words(size), space),
  }
}

export const GROWING_INPUTS: GrowingInput[] = [
  {
    title: 'Stroked curves in one SVG',
    size: 3000,
    files: (size) => ({ 'in.md': '![Curves](in.svg)', 'in.svg': strokes(size) }),
  },
  paragraph('Arabic', 0x628, 19),
  paragraph('Russian', 0x430, 32),
  paragraph('Chinese', 0x4e00, 2800, ''),
  {
    title: 'Variants of one product',
    size: 400,
    files: (size) => catalog('product=name subtitle=kind columns=3', size, (at) => `Bolt,M${at}`),
  },
  {
    title: 'Groups, with contents',
    size: 300,
    files: (size) => catalog('group=kind contents', size, (at) => `Bolt ${at},Range ${at}`),
  },
  {
    title: 'Entries of an index',
    size: 500,
    files: (size) => catalog('index=name', size, (at) => `${word(at, 0x61, 26, 5)} ${at},`),
  },
  {
    title: 'Barcodes in one document',
    size: 300,
    files: (size) => prose(skus(size).map((sku) => `## ${sku}\n\n<Barcode value="${sku}" />`)),
  },
]
