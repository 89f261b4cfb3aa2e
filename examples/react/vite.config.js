import react from '@vitejs/plugin-react'
import barcode from 'quietzone/vite'
import { defineConfig } from 'vite'

export default defineConfig({ plugins: [react(), barcode()] })
