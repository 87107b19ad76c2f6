import type { ProjectSettingsService } from '../../common/project-settings/project-settings-service';
import { keepingWording } from '../../common/worded-error';

/** It brings the compiler along, which the backend need not load in order to start. */
const projects = () => import('@cobol-studio/project');

export const diskProjectSettings: ProjectSettingsService = {
  async projectOf(path) {
    return (await projects()).projectOf(path);
  },
  async projectsUnder(folders) {
    const { discoverProjects } = await projects();
    const found = folders.flatMap(folder => discoverProjects(folder));
    // One workspace folder may lie inside another.
    return [...new Map(found.map(project => [project.folder, project])).values()];
  },
  async change(folder, settings) {
    const { editProject } = await projects();
    keepingWording(() => editProject(folder, { kind: 'set', settings }));
  },
  async compileOptionHelp() {
    return (await projects()).compileOptionHelp;
  },
  async checkCompileOptions(options) {
    const { checkCompileOption } = await projects();
    return options.flatMap(option => checkCompileOption(option) ?? []);
  },
  async parseRuntimeText(text, file) {
    return (await projects()).parseRuntimeFile(text, file);
  },
  async editRuntimeText(text, edit) {
    const { editRuntimeText } = await projects();
    return keepingWording(() => editRuntimeText(text, edit));
  },
};
