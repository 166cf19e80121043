import { summariseModel } from '../../../../decision/model/summary';
import { allow } from '../action';

export const modelActions = {
  'GET model': allow('viewer', async ({ context, project }) =>
    summariseModel(await context.models.state(project)),
  ),

  'POST model/train': allow('admin', async ({ context, project, audit }) => {
    await context.models.train(project);
    await audit({ action: 'model.train', target: project });
  }),
};
