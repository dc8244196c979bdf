import { find } from '../page';
import { readSetting, writeSetting } from '../settings';
import { whenStorageChanges } from '../stored';

export class ReaderSettings extends HTMLElement {
  connectedCallback(): void {
    const theme = find<HTMLSelectElement>(this, '[name=theme]');
    const slash = find<HTMLInputElement>(this, '[name=slash]');
    const apply = () => {
      const chosen = ['light', 'dark'].find((name) => name === readSetting('theme'));
      theme.value = chosen ?? '';
      slash.checked = readSetting('slash') !== 'off';
      if (chosen) document.documentElement.dataset.theme = chosen;
      else delete document.documentElement.dataset.theme;
    };
    this.addEventListener('change', () => {
      writeSetting('theme', theme.value);
      writeSetting('slash', slash.checked ? 'on' : 'off');
      apply();
    });
    whenStorageChanges(apply);
    apply();
  }
}
