import type { Plugin } from 'vite';

const SUFFIX = '?worker&url';
const PREFIX = '\0worker-address:';

/**
 * Builds a worker as one more entry of the site. Vite would bundle it apart, and a student would then fetch the
 * schemas, the marking and their libraries twice.
 */
export const sharedWorker = (): Plugin => ({
  name: 'fieldwork-shared-worker',
  apply: 'build',
  enforce: 'pre',
  resolveId: {
    filter: { id: /\?worker&url$/ },
    async handler(id, importer) {
      const entry = await this.resolve(id.slice(0, -SUFFIX.length), importer);
      return entry && PREFIX + entry.id;
    },
  },
  load: {
    filter: { id: new RegExp(`^${PREFIX}`) },
    handler(id) {
      const chunk = this.emitFile({ type: 'chunk', id: id.slice(PREFIX.length) });
      return `export default import.meta.ROLLUP_FILE_URL_${chunk};`;
    },
  },
});
