// The programs that the tests and the benchmark need, and that npm cannot supply.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { run } from './workspace.mjs'

function onPath(...commands) {
  const folders = process.env.PATH.split(delimiter)
  const names = commands.flatMap((command) => [command, `${command}.exe`])
  return names.some((name) => folders.some((folder) => existsSync(join(folder, name))))
}

function hasLibFuzzer() {
  const { stdout } = spawnSync('clang++', ['-print-runtime-dir'], { encoding: 'utf8' })
  const folder = stdout?.trim()
  return folder && existsSync(folder)
}

function hasWebKit() {
  const script = 'import gi; gi.require_version("WebKit2", "4.1")'
  return spawnSync('/usr/bin/python3', ['-c', script]).status === 0
}

function hasFont(family) {
  return spawnSync('fc-list', ['-q', family]).status === 0
}

export const CHROMIUM = {
  found: () => process.env.CHROME_PATH || onPath('chromium', 'chromium-browser', 'google-chrome'),
  debian: 'chromium',
}

export const TEST_TOOLS = [
  CHROMIUM,
  {
    found: () => process.env.FIREFOX_PATH || onPath('firefox-esr', 'firefox'),
    debian: 'firefox-esr',
  },
  { found: hasWebKit, debian: 'python3-gi gir1.2-webkit2-4.1' },
  { found: () => onPath('Xvfb'), debian: 'xvfb' },
  { found: () => onPath('em++'), debian: 'emscripten' },
  { found: hasLibFuzzer, debian: 'clang libclang-rt-dev' },
  { found: () => onPath('clang-format'), debian: 'clang-format' },
  { found: () => onPath('zint'), debian: 'zint' },
  { found: () => onPath('zbarimg'), debian: 'zbar-tools' },
  { found: () => onPath('pdftoppm'), debian: 'poppler-utils' },
  { found: () => onPath('gs'), debian: 'ghostscript' },
  { found: () => onPath('mutool'), debian: 'mupdf-tools' },
  { found: () => existsSync('/usr/lib/cups/driver/dymo'), debian: 'printer-driver-dymo' },
  {
    found: () => existsSync('/usr/lib/cups/filter/pdftoraster'),
    debian: 'cups-filters-core-drivers',
  },
  { found: () => onPath('qpdf'), debian: 'qpdf' },
  { found: () => onPath('rsvg-convert'), debian: 'librsvg2-bin' },
  { found: () => onPath('dmtxread'), debian: 'dmtx-utils' },
  { found: () => onPath('identify'), debian: 'imagemagick' },
  { found: () => onPath('hugo'), debian: 'hugo' },
  { found: () => onPath('mkdocs'), debian: 'mkdocs' },
  { found: () => onPath('ots-sanitize'), debian: 'opentype-sanitizer' },
  { found: () => onPath('ps'), debian: 'procps' },
  {
    found: () => hasFont('Liberation Sans'),
    debian: 'fontconfig fonts-liberation',
  },
  {
    found: () => hasFont('Noto Sans Devanagari'),
    debian: 'fontconfig fonts-noto-core',
  },
]

/** For the test that runs Node for Windows. */
export const WINE = [
  { found: () => onPath('wine'), debian: 'wine wine64' },
  { found: () => onPath('x86_64-w64-mingw32-ld'), debian: 'binutils-mingw-w64-x86-64' },
]

/** Installs what is missing if it may, and otherwise prints the command and ends the process. */
export function requireSystemPackages(tools) {
  const missing = tools.filter(({ found }) => !found()).map(({ debian }) => debian)
  if (missing.length === 0) return
  const command = `apt-get update && apt-get install -y --no-install-recommends ${missing.join(' ')}`
  const script = ['-c', `export DEBIAN_FRONTEND=noninteractive; ${command}`]
  if (onPath('apt-get') && process.getuid() === 0) return run('sh', script)
  if (onPath('apt-get') && spawnSync('sudo', ['-n', 'true']).status === 0) {
    return run('sudo', ['sh', ...script])
  }
  console.error(
    `These packages are missing, by Debian's names: ${missing.join(' ')}\n\n` +
      `On Debian, install them with this command. Elsewhere, install the same programs.\n\n  sudo sh -c '${command}'\n`,
  )
  process.exit(1)
}
