// Runs the host tests with the packed package, against the hosts that are slow to install and the
// other major versions of the rest. It needs the network and a built package. Arguments pick hosts:
// `npm run test:older-hosts -- next astro-5`.
import { execFileSync, spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const ROOT = join(import.meta.dirname, '..')
const MDX_IN_VITE = [
  '@mdx-js/rollup@3',
  'vue@3',
  'remark-frontmatter@5',
  'remark-gfm@4',
  'unplugin-vue-markdown',
  '@vitejs/plugin-vue',
]

const SVELTE = [
  'svelte@5',
  'svelte-check',
  '@sveltejs/kit@3',
  '@sveltejs/vite-plugin-svelte',
  'mdsvex',
]
const REACT = ['react@19', 'react-dom@19']
const MDX_IN_NEXT = [
  '@next/mdx@16',
  '@mdx-js/loader@3',
  '@mdx-js/react@3',
  'remark-frontmatter@5',
  'remark-gfm@4',
]

/** The test file in test/hosts for each host, and what to install for it. */
const HOSTS = {
  next: ['slow/next', 'next@16', ...MDX_IN_NEXT, ...REACT],
  docusaurus: ['slow/docusaurus', '@docusaurus/core@3', '@docusaurus/preset-classic@3', ...REACT],
  types: [
    'slow/types',
    'astro@7',
    '@astrojs/check',
    'typescript@5',
    '@types/node@22',
    ...SVELTE,
    'vue@3',
    'vue-tsc',
    '@types/react@19',
  ],
  workerd: ['slow/workerd', 'astro@7', '@astrojs/cloudflare'],
  // The test installs code-server itself, since that must not run its install scripts.
  vscode: ['slow/vscode'],
  // The test finds veraPDF on the PATH, or installs it with micromamba.
  'pdf-ua': ['slow/pdf-ua'],
  // The recipes in docs/processors.md, at the versions that they were written for.
  nuxt: ['slow/nuxt', 'nuxt@4.7.1', '@nuxt/content@3.16.2'],
  fumadocs: [
    'slow/fumadocs',
    'fumadocs-core@16.20.4',
    'fumadocs-mdx@16.1.7',
    'next@16.5.3',
    'react@19.3.1',
    'react-dom@19.3.1',
  ],
  rspress: ['slow/rspress', '@rspress/core@2.1.6'],
  slidev: ['slow/slidev', '@slidev/cli@53.3.0', '@slidev/theme-default@0.25.0'],
  marp: ['slow/marp', '@marp-team/marp-cli@4.5.1'],
  'astro-5': ['astro', 'astro@5', '@astrojs/mdx@4', '@astrojs/starlight@0.37'],
  'astro-6': ['astro', 'astro@6', '@astrojs/mdx@6', '@astrojs/starlight@0.40'],
  'astro-7': [
    'astro',
    'astro@7',
    '@astrojs/mdx@8',
    '@astrojs/starlight@0.43',
    '@astrojs/markdown-remark@7',
  ],
  'vite-6': ['vite', 'vite@6', ...MDX_IN_VITE],
  'vite-7': ['vite', 'vite@7', ...MDX_IN_VITE],
  'vitepress-2': ['vitepress', 'vitepress@^2.0.0-alpha.21'],
}

function passes(name, tarball, work) {
  const [host, ...packages] = HOSTS[name]
  const cwd = join(work, name)
  mkdirSync(cwd)
  writeFileSync(join(cwd, 'package.json'), '{ "private": true }')
  const npm = (...args) => execFileSync('npm', args, { cwd, stdio: 'inherit' })
  npm('install', '--no-audit', '--no-fund', '--loglevel=error', tarball, ...packages)
  npm('ls', '--depth=0')
  const vitest = join(ROOT, 'node_modules/vitest/vitest.mjs')
  const tests = host.startsWith('slow/')
    ? ['--config', 'test/hosts/slow/vitest.config.ts', `test/hosts/${host}.slow.ts`]
    : [`test/hosts/${host}.test.ts`]
  const { status } = spawnSync(process.execPath, [vitest, 'run', ...tests], {
    cwd: ROOT,
    env: { ...process.env, QUIETZONE_HOSTS: cwd },
    stdio: 'inherit',
  })
  return status === 0
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(HOSTS)
const unknown = names.find((name) => !Object.hasOwn(HOSTS, name))
if (unknown) throw new Error(`There is no host ${unknown}. Use ${Object.keys(HOSTS).join(', ')}.`)

const work = mkdtempSync(join(tmpdir(), 'quietzone-hosts-'))
try {
  const pack = ['pack', '--ignore-scripts', '--silent', '--pack-destination', work]
  const packed = execFileSync('npm', pack, { cwd: ROOT, encoding: 'utf8' }).trim().split('\n')
  const failed = names.filter((name) => !passes(name, join(work, packed.at(-1)), work))
  console.log(failed.length > 0 ? `Failed: ${failed.join(', ')}` : `Passed: ${names.join(', ')}`)
  process.exitCode = failed.length > 0 ? 1 : 0
} finally {
  rmSync(work, { recursive: true, force: true })
}
