import { useEffect, useState } from 'react';
import type { TableApi } from '../../../../workers/table.ts';
import type { Preview, TableChoices, TableFile } from '../../../formats/table/preview.ts';
import { LatestWorker } from '../../../state/latest-worker.ts';
import { messageOf } from '../../../state/notices.ts';

const worker = new LatestWorker<TableApi>(
  () => new Worker(new URL('../../../../workers/table.ts', import.meta.url), { type: 'module' }),
);

/** The last preview to arrive, and whether it is that of these choices. */
export function usePreview(
  files: readonly TableFile[],
  choices: TableChoices,
): { preview?: Preview; current: boolean } {
  const [latest, setLatest] = useState<{
    preview: Preview;
    files: typeof files;
    choices: TableChoices;
  }>();
  useEffect(() => {
    void worker
      .request((api) => api.preview(files, choices))
      .catch((error: unknown): Preview => ({ sheets: [], outcome: { message: messageOf(error) } }))
      .then((preview) => preview && setLatest({ preview, files, choices }));
    return () => worker.cancel();
  }, [files, choices]);
  return {
    preview: latest?.preview,
    current: latest?.files === files && latest.choices === choices,
  };
}
