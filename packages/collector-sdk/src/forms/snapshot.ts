import { attempt } from '../support/tasks';

type Control = Record<string, unknown>;
type Setting = [control: Control, property: string, value: unknown];

const CONTROLS = 'input,textarea,option,select,button,fieldset';

function settingsOf(form: Element): Setting[] {
  const settings: Setting[] = [];
  const owned = Array.from((form as HTMLFormElement).elements || []);
  for (const element of owned.concat(Array.from(form.querySelectorAll(CONTROLS)))) {
    const control = element as unknown as Control;
    const note = (property: string, value = control[property]): void =>
      void settings.push([control, property, value]);
    ['disabled', 'checked', 'selected'].forEach((property) => note(property));
    // A reset empties the list of files in place, so it is copied. A select's value is its options'.
    if (control.files) attempt(() => note('files', copyOf(control.files as FileList)));
    else if (!control.options) note('value');
  }
  return settings;
}

function copyOf(files: FileList): FileList {
  const copy = new DataTransfer();
  Array.from(files, (file) => copy.items.add(file));
  return copy.files;
}

/**
 * Records a form as it stands. The returned function runs an action with the form in that state
 * again, even if it has since been reset, disabled or removed, and then restores the later state.
 * That takes one task, so nothing is painted in between.
 */
export function snapshot(form: Element): (action: () => void) => void {
  const settings = settingsOf(form);
  return (action) => {
    const changed = settings.filter(([control, property, value]) => control[property] !== value);
    const later = changed.map(([control, property]) => control[property]);
    for (const [control, property, value] of changed) control[property] = value;

    let removed = form.isConnected ? undefined : form;
    while (removed?.parentElement) removed = removed.parentElement;
    if (removed) document.body.appendChild(removed);
    attempt(action);
    removed?.remove();

    changed.forEach(([control, property, value], index) => {
      // What the page's handlers have just set stays.
      if (control[property] === value) control[property] = later[index];
    });
  };
}
