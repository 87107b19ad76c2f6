import * as React from '@theia/core/shared/react';

/** Work that a form waits for. It is cancelled when the form closes, since nobody would hear how it ended. */
export function useWork(cancel: () => unknown) {
  const [isWorking, setWorking] = React.useState(false);
  const unfinished = React.useRef(0);
  React.useEffect(
    () => () => {
      if (unfinished.current > 0) cancel();
    },
    [],
  );

  async function during<Result>(work: () => Promise<Result>): Promise<Result> {
    unfinished.current++;
    setWorking(true);
    try {
      return await work();
    } finally {
      setWorking(--unfinished.current > 0);
    }
  }
  return { isWorking, during };
}
