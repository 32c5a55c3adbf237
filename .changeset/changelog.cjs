// A changelog holds the changesets' lines alone. All packages share one version, so it lists no updated dependencies.
module.exports = {
  getReleaseLine: async ({ summary }) => `- ${summary.trim().replaceAll('\n', '\n  ')}`,
  getDependencyReleaseLine: async () => '',
};
