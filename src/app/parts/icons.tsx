import type { VNode } from 'preact';

/** SVG paths in a 20 × 20 box. */
const PATHS = {
  select: 'M5 3l11 6.5-4.8 1.5L9 16z',
  fire: 'M10 2.5c.5 3 5 5 5 9.5a5 5 0 0 1-10 0c0-2 1-3 2-4 .2 1.5.8 2 1.5 2.3C8 8 8.5 4.5 10 2.5z',
  wall: 'M2.5 5h15v10h-15zM2.5 10h15M7 5v5M13 5v5M10 10v5',
  building: 'M4 17V4h8v13M12 9h4v8M2.5 17h15M7 7.5h2M7 11h2',
  boundary: 'M3 6V3h3M9 3h2M14 3h3v3M17 9v2M17 14v3h-3M11 17H9M6 17H3v-3M3 11V9',
  surrounding: 'M2.5 10L10 3.5l7.5 6.5M4.5 8.5V17h11V8.5M8.5 17v-5h3v5',
  target: 'M10 5a5 5 0 1 0 0 10 5 5 0 0 0 0-10zM10 2v5M10 13v5M2 10h5M13 10h5',
  section: 'M3 13h3M8.5 13h3M14 13h3M3 13V5l-1.5 2M3 5l1.5 2M17 13V5l-1.5 2M17 5l1.5 2',
  ruler: 'M2 13L13 2l5 5L7 18zM5.5 9.5l2 2M8 7l1.5 1.5M10.5 4.5l2 2',
  add: 'M10 4v12M4 10h12',
  less: 'M4 10h12',
  fit: 'M3 7V3h4M13 3h4v4M17 13v4h-4M7 17H3v-4M8 8h4v4H8z',
  undo: 'M7 4L3 8l4 4M3 8h9a4 4 0 0 1 0 8H8',
  redo: 'M13 4l4 4-4 4M17 8H8a4 4 0 0 0 0 8h4',
  back: 'M12 4l-6 6 6 6',
  fold: 'M8 6l4 4-4 4',
  remove: 'M4 6h12M8 6V3.5h4V6M5.5 6l.7 10.5h7.6L14.5 6',
  copy: 'M7 7h10v10H7zM13 4.5V3H3v10h1.5',
  close: 'M5 5l10 10M15 5L5 15',
  panels: 'M2.5 4h15v12h-15zM6.5 4v12M13.5 4v12',
} as const;

export function Icon({ name }: { name: keyof typeof PATHS }): VNode {
  return (
    <svg class="icon" viewBox="0 0 20 20" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

interface Props {
  readonly icon: keyof typeof PATHS;
  readonly label: string;
  readonly shortcut?: string;
  readonly isPressed?: boolean;
  readonly isDisabled?: boolean;
  readonly onClick: () => void;
}

export function IconButton({ icon, label, shortcut, isPressed, isDisabled, onClick }: Props): VNode {
  return (
    <button
      class="icon-button"
      aria-label={label}
      title={shortcut ? `${label} (${shortcut})` : label}
      aria-pressed={isPressed}
      disabled={isDisabled}
      onClick={onClick}
    >
      <Icon name={icon} />
    </button>
  );
}
