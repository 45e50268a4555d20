import type { ComponentChildren, JSX } from 'preact';

/** A button that is a form of its own, since a link must never change anything. */
export function PostButton({
  action,
  look = 'quiet small',
  children,
}: {
  action: string;
  look?: string;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <form method="post" action={action}>
      <button type="submit" class={look}>
        {children}
      </button>
    </form>
  );
}
