import barcode from 'quietzone/vite'
import { defineConfig } from 'vite'

export default defineConfig({
  base: './',
  plugins: [barcode()],
})
