import type { ReactElement } from 'react';
import { families, type FamilyName } from '../../generators/families.ts';
import { gallery } from '../../model/gallery.ts';
import { openExample } from '../../state/open.ts';
import { MenuItem } from '../kit/Menu.tsx';

interface GalleryProps {
  readonly onGenerate: (family: FamilyName) => void;
}

export default function Gallery({ onGenerate }: GalleryProps): ReactElement {
  const groups = [...new Set(gallery.map(({ group }) => group))];
  return (
    <div className="gallery-columns">
      {groups.map((name) => (
        <div key={name} role="group" aria-label={name}>
          <h2>{name}</h2>
          {gallery
            .filter(({ group }) => group === name)
            .map(({ id, title, description }) => (
              <MenuItem key={id} hint={description} onClick={() => void openExample(id)}>
                {title}
              </MenuItem>
            ))}
        </div>
      ))}
      <div role="group" aria-label="Generate">
        <h2>Generate, at any size</h2>
        {(Object.keys(families) as FamilyName[]).map((name) => (
          <MenuItem key={name} hint={families[name].summary} onClick={() => onGenerate(name)}>
            {families[name].label}…
          </MenuItem>
        ))}
      </div>
    </div>
  );
}
