import { ConfirmDialog } from '@theia/core/lib/browser';
import { nls } from '@theia/core/lib/common';
import { fillPattern, parametersOf, type Template } from '../../common/templates/template';
import { FieldsDialog } from '../forms/fields-dialog';

export async function askForTemplate(
  title: string,
  template: Template,
  takenNames: readonly string[],
): Promise<Template | undefined> {
  const hint = nls.localize(
    'cobol-studio/templates/patternHint',
    '{0} is a parameter, {1} one with a default, and {2} is where the cursor ends.',
    ...['${name}', '${name:value}', '${cursor}'],
  );
  const categoryLabel = nls.localize('cobol-studio/templates/category', 'Category');
  const patternLabel = nls.localize('cobol-studio/templates/pattern', 'Pattern');
  const values = await new FieldsDialog({
    title,
    fields: [
      { name: 'name', label: nls.localizeByDefault('Name'), value: template.name },
      { name: 'category', label: categoryLabel, value: template.category },
      { name: 'description', label: nls.localizeByDefault('Description'), value: template.description },
      { name: 'pattern', label: patternLabel, value: template.pattern, isCode: true, hint },
    ],
    fault: ({ name, category, pattern }) => {
      if (!/^\S+$/.test(name)) return nls.localize('cobol-studio/templates/noName', 'Enter a name, without blanks.');
      if (takenNames.includes(name)) return nls.localize('cobol-studio/templates/taken', '{0} already exists.', name);
      if (!category.trim()) return nls.localize('cobol-studio/templates/noCategory', 'Enter a category.');
      return pattern.trim() ? undefined : nls.localize('cobol-studio/templates/noPattern', 'Enter a pattern.');
    },
  }).open();
  return values && { ...values, category: values.category.trim() };
}

export async function askForValues({ name, pattern }: Template): Promise<Map<string, string> | undefined> {
  const values = await new FieldsDialog({
    title: nls.localize('cobol-studio/templates/insertTitle', 'Insert {0}', name),
    fields: [...parametersOf(pattern)].map(([parameter, value]) => ({ name: parameter, label: parameter, value })),
    preview: typed => fillPattern(pattern, new Map(Object.entries(typed))),
  }).open();
  return values && new Map(Object.entries(values));
}

export async function confirm(title: string, question: string): Promise<boolean> {
  return (await new ConfirmDialog({ title: title.replace(/\.+$/, ''), msg: question }).open()) === true;
}
