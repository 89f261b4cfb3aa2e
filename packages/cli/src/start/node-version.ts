// Stops on a Node that cannot `require` an ES module, which is how we load libraries on demand.
// This runs before all else, so it may use nothing that an old Node lacks.
if (!process.features.require_module) {
  console.error(
    `Quietzone needs Node 20.19 or a later 20, or Node 22.12 or later. This is Node ${process.versions.node}. ` +
      'Install a newer one from https://nodejs.org.',
  )
  process.exit(1)
}
