// What several commands declare alike.
import { readers } from '@quietzone/core'
import { InvalidArgumentError, Option } from 'commander'
import { checkedBy } from '../flags.ts'

export function stylesOption(): Option {
  const summary = 'CSS and fonts as files, or inside each page (default for an --out in .html)'
  return new Option('--styles <how>', summary).choices(['files', 'inline'])
}

export function sandboxOption(): Option {
  return new Option('--no-sandbox', 'run Chrome without its sandbox, where it cannot start one')
}

export function siteOption(
  summary = "the site's address, for {page.url} and for links in a PDF",
): Option {
  return new Option('--site <address>', summary).argParser((address) => {
    if (/^https?:\/\/[^\s?#]+$/i.test(address) && URL.canParse(address)) return address
    throw new InvalidArgumentError('It must be a web address, such as https://example.com/docs.')
  })
}

export function portOption(): Option {
  const check = checkedBy(readers.wholeNumber(0, 65_535))
  const option = new Option(
    '--port <number>',
    'the port of the preview (default: 4826, or a free one)',
  )
  return option.argParser((raw) => Number(check(raw)))
}

export function allowOption(): Option {
  const summary =
    'a folder, or an origin such as http://nas.local:8080, that data or pictures may come from'
  const add = (folder: string, earlier: string[] = []): string[] => [...earlier, folder]
  return new Option('--allow <place>', summary).argParser(add)
}
