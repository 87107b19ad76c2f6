import * as React from '@theia/core/shared/react';
import { TextInput } from '../../forms/fields';

interface ValueInputProps extends Omit<React.ComponentProps<'input'>, 'onChange'> {
  value: string;
  typed?: string;
  /** False if the value is refused, which leaves it in the field. */
  commit(text: string): Promise<boolean>;
  onDone?(): void;
}

/** Enter or leaving the field keeps what was typed, and Escape drops it. */
export function ValueInput({ value, typed, commit, onDone, ...attributes }: ValueInputProps) {
  const [draft, setDraft] = React.useState(typed);
  const isEnding = React.useRef(false);
  const input = React.useRef<HTMLInputElement>(null);

  async function end(text?: string): Promise<void> {
    if (isEnding.current) return;
    isEnding.current = true;
    if (text === undefined || text === value || (await commit(text))) {
      setDraft(undefined);
      // The user may have gone on to type in another field meanwhile.
      if (input.current) onDone?.();
    }
    isEnding.current = false;
  }

  // A cell that scrolls out of the grid is removed with the keyboard still in it, and React reports no blur.
  const leave = React.useRef<() => void>(undefined);
  leave.current = () => {
    void end(draft);
    onDone?.();
  };
  React.useLayoutEffect(() => {
    const field = input.current;
    return () => {
      if (document.activeElement === field) leave.current?.();
    };
  }, []);

  function onKeyDown({ key, nativeEvent }: React.KeyboardEvent): void {
    if (!nativeEvent.isComposing && (key === 'Enter' || key === 'Escape'))
      void end(key === 'Enter' ? draft : undefined);
  }
  return (
    <TextInput
      {...attributes}
      ref={input}
      // An input drops line ends, so such a value is changed in hexadecimal.
      readOnly={/[\r\n]/.test(value)}
      value={draft ?? value}
      onChange={setDraft}
      onKeyDown={onKeyDown}
      onBlur={() => end(draft)}
    />
  );
}
