import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { say } from '../state/language.ts';

interface Props {
  readonly title: string;
  readonly onClose: () => void;
  /** The default button, which Enter presses. */
  readonly action?: { readonly label: string; readonly run: () => void; readonly isDisabled?: boolean };
  /** Other buttons. */
  readonly others?: ComponentChildren;
  readonly children: ComponentChildren;
}

export function Dialog({ title, onClose, action, others, children }: Props): VNode {
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => element.current?.showModal(), []);
  const submit = (event: Event): void => {
    event.preventDefault();
    action?.run();
  };
  return (
    <dialog ref={element} aria-label={title} onCancel={onClose}>
      <form onSubmit={submit}>
        <h2>{title}</h2>
        <div class="content">{children}</div>
        <div class="actions">
          <button type="button" class="button" onClick={onClose}>
            {say('Cancel', 'Annuler')}
          </button>
          {others}
          {action && (
            <button class="button primary" disabled={action.isDisabled}>
              {action.label}
            </button>
          )}
        </div>
      </form>
    </dialog>
  );
}
