import * as React from '@theia/core/shared/react';

/** The answer to the latest question. The one before stays until it comes, so nothing flickers while the user types. */
export function useAnswer<Answer>(ask: () => Promise<Answer>, question: unknown): Answer | undefined {
  const [answer, setAnswer] = React.useState<Answer>();
  React.useEffect(() => {
    let isLatest = true;
    ask().then(value => isLatest && setAnswer(value));
    return () => {
      isLatest = false;
    };
  }, [question]);
  return answer;
}
