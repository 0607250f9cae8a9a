import { type ReactElement, type ReactNode, useEffect, useRef } from 'react';

/** When `stage` changes, the pressed button has given way to what it loaded: focus moves there, and is not lost. */
export function KeepFocus({ stage, children }: { stage: string; children: ReactNode }): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  const pressedAt = useRef<string>(undefined);
  useEffect(() => {
    const hasChanged = pressedAt.current !== undefined && pressedAt.current !== stage;
    if (hasChanged && document.activeElement === document.body) box.current?.focus();
  }, [stage]);
  return (
    <div
      ref={box}
      tabIndex={-1}
      onClickCapture={() => {
        pressedAt.current = stage;
      }}
    >
      {children}
    </div>
  );
}
