import { useEffect, useState } from 'react';
import type { TableApi } from '../../../../workers/table.ts';
import type { Preview, TableFile } from '../../../formats/table/preview.ts';
import type { TableChoices } from '../../../formats/table/table.ts';
import { LatestWorker } from '../../../state/latest-worker.ts';
import { messageOf } from '../../../state/notices.ts';

export type Choices = readonly (TableChoices | undefined)[];

const worker = new LatestWorker<TableApi>(
  () => new Worker(new URL('../../../../workers/table.ts', import.meta.url), { type: 'module' }),
);

/** The last preview to arrive, and whether it is that of these choices. */
export function usePreview(
  files: readonly TableFile[],
  choices: Choices,
): { preview?: Preview; current: boolean } {
  const [latest, setLatest] = useState<{
    preview: Preview;
    files: typeof files;
    choices: Choices;
  }>();
  useEffect(() => {
    void worker
      .request((api) => api.previewTables(files, choices))
      .catch((error: unknown): Preview => ({ tables: [], outcome: { message: messageOf(error) } }))
      .then((preview) => preview && setLatest({ preview, files, choices }));
    return () => worker.cancel();
  }, [files, choices]);
  return {
    preview: latest?.preview,
    current: latest?.files === files && latest.choices === choices,
  };
}
