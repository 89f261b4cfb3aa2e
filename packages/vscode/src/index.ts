// What the benchmark measures. VS Code loads extension.ts.
export { checkDocument } from './check.ts'
