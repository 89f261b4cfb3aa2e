import { defineConfig } from 'astro/config'
import barcode from 'quietzone/astro'

export default defineConfig({
  integrations: [barcode()],
  markdown: { syntaxHighlight: false },
})
