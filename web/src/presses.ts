// A button that is replaced between a press and its release never gets the click. So a result that
// arrives during a press leaves that part of the page alone until the press is over.
let pressed: Element | null = null;
const postponed = new Map<Element, () => void>();

/** Runs a change to parent's children: now, or after the press that is under way in it. */
export function afterPress(parent: Element, change: () => void): void {
  postponed.delete(parent);
  if (parent.contains(pressed)) postponed.set(parent, change);
  else change();
}

export function watchPresses(): void {
  const press = ({ target }: Event) => {
    pressed = target instanceof Element ? target.closest("button") : null;
  };
  const release = () => {
    pressed = null;
    // The click comes first.
    setTimeout(() => {
      for (const [parent, change] of [...postponed]) afterPress(parent, change);
    });
  };
  addEventListener("pointerdown", press, true);
  addEventListener("keydown", (event) => event.key === " " && press(event), true);
  // Capturing the pointer starts a drag, which has to be drawn as it goes.
  for (const end of ["pointerup", "pointercancel", "gotpointercapture", "contextmenu", "keyup"])
    addEventListener(end, release, true);
  addEventListener("blur", release);
}
