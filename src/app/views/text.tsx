import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { text, writeText } from '../state/document.ts';
import { say } from '../state/language.ts';
import { problems } from '../state/study.ts';

/** A line to put the caret on. */
export const lineToShow = signal<number | undefined>(undefined);
/** The height of a line in pixels, which must match the style sheet. */
const LINE_HEIGHT = 20;

export function TextView(): VNode {
  const area = useRef<HTMLTextAreaElement>(null);
  const gutter = useRef<HTMLDivElement>(null);
  const lines = text.value.split('\n');
  useEffect(() => {
    const line = lineToShow.value;
    const element = area.current;
    if (line === undefined || !element) return;
    const start =
      element.value
        .split('\n')
        .slice(0, line - 1)
        .join('\n').length + (line > 1 ? 1 : 0);
    element.focus();
    element.setSelectionRange(start, start);
    element.scrollTop = LINE_HEIGHT * (line - 6);
    lineToShow.value = undefined;
  }, [lineToShow.value]);
  return (
    <div class="stage source">
      <div ref={gutter} class="gutter" aria-hidden="true">
        <pre>{lines.map((_, index) => index + 1).join('\n')}</pre>
        {[...new Set(problems.value.slice(0, 100).flatMap(({ line }) => line ?? []))].map((line) => (
          <i key={line} style={{ top: `${12 + LINE_HEIGHT * (line - 1)}px` }} />
        ))}
      </div>
      <textarea
        ref={area}
        aria-label={say('The study as YAML', 'L’étude en YAML')}
        spellcheck={false}
        wrap="off"
        value={text.value}
        onInput={({ currentTarget }) => writeText(currentTarget.value, 'text')}
        onScroll={({ currentTarget }) => gutter.current?.scrollTo(0, currentTarget.scrollTop)}
      />
    </div>
  );
}
