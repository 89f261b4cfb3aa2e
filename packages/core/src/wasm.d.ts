declare module '*.wasm' {
  /** The bundler and the test runner both inline the file as base64. */
  const base64: string
  export default base64
}
