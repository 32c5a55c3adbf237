import { Event } from '@twillmc/core';
import { BlockEntityType } from '@twillmc/game';
import { ModelPart, ModelPartCallbacks, PartTreePath, RenderContext } from '@twillmc/model-events';
import { asMod, collectProblems, twillError } from '@twillmc/test-support/test';
import { mat4 } from 'gl-matrix';
import { describe, expect, test } from 'vitest';
import { BOX, draw, PIG, PLAYER, quadsOf } from './drawing.js';

const leaf = { cuboids: [BOX] };
const createModel = () =>
  ModelPart.of({
    children: {
      a: { ...leaf, pivot: [16, 0, 0], children: { x: { ...leaf, pivot: [0, 32, 0], children: { y: leaf } } } },
      b: { ...leaf, children: { x: leaf, a: leaf, empty: {} } },
    },
  });
const on = (path, ...args) => asMod('demo', () => ModelPartCallbacks.get('exact', path).register(...args));
const POSE = { phase: ModelPartCallbacks.POSE_PHASE };

function listen(strategy, path) {
  const fired = [];
  asMod('demo', () => ModelPartCallbacks.get(strategy, path).register((view) => fired.push(String(view.path))));
  return fired;
}

describe('matching', () => {
  const ALL = ['', 'a', 'a/x', 'a/x/y', 'b', 'b/x', 'b/a'];
  test.each([
    ['exact', 'a/x', ['a/x']],
    ['exact', 'x', []],
    ['exact', '', ['']],
    ['starts_with', 'a', ['a', 'a/x', 'a/x/y']],
    ['ends_with', 'x', ['a/x', 'b/x']],
    ['ends_with', 'b/a', ['b/a']],
    ['contains', 'x', ['a/x', 'a/x/y', 'b/x']],
    ['starts_with', '', ALL],
    ['ends_with', '', ALL],
    ['contains', '', ALL],
  ])('%s "%s"', (strategy, path, expected) => {
    const fired = listen(strategy, path);
    draw(createModel());
    expect(fired).toEqual(expected);
  });

  test('exact paths with the same last name stay apart', () => {
    const [first, second] = [listen('exact', 'a/x'), listen('exact', 'b/x')];
    draw(createModel());
    expect([first, second]).toEqual([['a/x'], ['b/x']]);
  });

  test('the same pair gives the same registry, and the default is ends_with', () => {
    expect(ModelPartCallbacks.get('/a/')).toBe(ModelPartCallbacks.get('ends_with', PartTreePath.of('a')));
    expect(ModelPartCallbacks.get('a')).not.toBe(ModelPartCallbacks.get('exact', 'a'));
  });

  test('invisible and hidden parts do not fire, but the children of a hidden one do', () => {
    const [root, fired] = [createModel(), listen('contains', '')];
    root.getChild('a').hidden = true;
    root.getChild('b').visible = false;
    draw(root);
    expect(fired).toEqual(['', 'a/x', 'a/x/y']);
  });

  test('typed listeners hear only the innermost entity or block entity', () => {
    const [root, context, heard] = [createModel(), new RenderContext(), []];
    const chest = { type: BlockEntityType.get('minecraft:chest') };
    on('a', 'player', (entity) => heard.push(entity));
    on('a', chest.type, (blockEntity) => heard.push(blockEntity));
    on('a', BlockEntityType.get('minecraft:barrel'), () => heard.push('barrel'));
    on('a', () => heard.push('any'));
    root.render(context);
    context.withEntity(PLAYER, () => {
      context.withEntity(PIG, () => root.render(context));
      context.withBlockEntity(chest, () => root.render(context));
      root.render(context);
    });
    expect(heard).toEqual(['any', 'any', chest, 'any', PLAYER, 'any']);
  });

  test.each([
    [() => ModelPartCallbacks.get('EXACT', 'a'), 'one of exact, starts_with'],
    [() => ModelPartCallbacks.get('a').register('minecraft:pig'), 'must be a function'],
    [() => ModelPartCallbacks.get('a').register(undefined, () => {}), 'an entity type'],
    [() => ModelPartCallbacks.get('a').register(() => {}, 'demo:late'), '{ phase }'],
  ])('mistake %# throws at once', (action, message) => {
    expect(action).toThrow(twillError('INVALID_ARGUMENT', message));
  });
});

describe('order', () => {
  test('is by phase, then exact ones, then by registration', () => {
    const order = [];
    const add = (name, strategy, phase?) =>
      asMod('demo', () => ModelPartCallbacks.get(strategy, 'a/x/y').register(() => order.push(name), { phase }));
    add('late', 'exact', 'demo:late');
    add('contains', 'contains');
    add('ends', 'ends_with');
    add('exact', 'exact');
    add('contains again', 'contains');
    add('pose', 'starts_with', POSE.phase);
    const root = createModel();
    draw(root);
    ModelPartCallbacks.addPhaseOrdering(Event.DEFAULT_PHASE, 'demo:late');
    order.length = 0;
    draw(root);
    expect(order).toEqual(['pose', 'exact', 'contains', 'ends', 'contains again', 'late']);
  });

  test('a change of registrations counts at once, and a mod takes its listeners with it', () => {
    const [root, order] = [createModel(), []];
    draw(root);
    const scope = asMod('demo', (scope) => {
      ModelPartCallbacks.get('exact', 'a').register(() => {
        order.push('first');
        second.dispose();
        ModelPartCallbacks.get('exact', 'b').register(() => order.push('added'));
      });
      return scope;
    });
    const second = on('a', () => order.push('second'));
    draw(root);
    expect(scope.registrations.map(({ name }) => name)).toContain('ModelPartCallbacks exact /b');
    scope.dispose();
    draw(root);
    expect(order).toEqual(['first', 'added']);
  });

  test("a listener starts in the parent's space, and its pose counts for this draw", () => {
    const origins = [];
    on('a/x', (view, { matrices }) => {
      origins.push(mat4.getTranslation([], matrices.peek()));
      view.part.pivotY = 48;
    });
    on('a/x/y', (_, { matrices }) => origins.push(mat4.getTranslation([], matrices.peek())));
    draw(createModel());
    expect(origins.map(String)).toEqual(['1,0,0', '1,3,0']);
  });

  test('a running listener is skipped for every part, and the others hear what it draws', () => {
    const root = createModel();
    let runs = 0;
    const others = listen('exact', 'b/a');
    asMod('demo', () =>
      ModelPartCallbacks.get('x').register((_, context) => {
        runs++;
        root.getChild('b').render(context);
      }),
    );
    draw(root);
    expect([runs, others.length]).toEqual([2, 3]);
  });
});

describe('cancelling', () => {
  test('leaves out the part, its children and later listeners, for that draw alone', () => {
    const root = createModel();
    const whole = draw(root);
    const later = listen('starts_with', 'a');
    on('a', 'minecraft:pig', (_, __, context) => context.cancel());
    expect(draw(root, PIG)).toEqual(whole.slice(18));
    expect(later).toEqual([]);
    expect(draw(root, PLAYER)).toEqual(whole);
  });

  test('belongs to the listener that asked, however draws nest', () => {
    const root = createModel();
    on('a', (view, context) => view.root.getChild('b/x').part.render(context));
    on('b/x', (_, context) => context.cancel());
    on('b', (view, context) => {
      context.cancel();
      view.root.getChild('a/x/y').part.render(context);
    });
    on('a/x/y', () => {});
    expect(draw(root)).toHaveLength(24);
  });

  test('throws outside a listener', () => {
    expect(() => new RenderContext().cancel()).toThrow(twillError('NOT_IN_LISTENER'));
  });
});

describe('nothing reaches the next entity', () => {
  const meddle = (view, context) => {
    context.matrices.push();
    context.matrices.translate(5, 5, 5);
    Object.assign(context, { color: 0, light: 0, overlay: 0, tickDelta: 1, texture: 'demo:other.png' });
    Object.assign(view.part, { pivotZ: 3, yaw: 1, xScale: 2, hidden: true });
    view.root.getChild('b/x').part.visible = false;
  };
  const throwing = () => {
    throw new Error('Oops');
  };
  const cases = {
    'a listener that tidies nothing': [[meddle], undefined],
    'a push that waits for a pop, then a cancel': [[(_, c) => c.matrices.push(), (_, c) => c.cancel()], undefined],
    'a listener that throws': [[(view, context) => throwing(meddle(view, context))], 'Oops'],
    'one that throws inside another entity': [[(_, context) => context.withEntity(PLAYER, throwing)], 'Oops'],
    'one that pops what it did not push': [[(_, context) => context.matrices.pop()], 'no push() to match'],
  };

  test.each(Object.entries(cases))('from %s', (_, [listeners, fault]) => {
    const [root, context, problems] = [createModel(), new RenderContext(), collectProblems()];
    const clean = draw(root);
    let runs = 0;
    on('a/x', 'minecraft:pig', () => runs++);
    for (const listener of listeners) on('a/x', 'minecraft:pig', (_, view, context) => listener(view, context));
    for (let i = 0; i < 2; i++) context.withEntity(PIG, () => root.render(context));
    context.vertexConsumers.clear();
    root.render(context);

    expect(quadsOf(context.vertexConsumer)).toEqual(clean);
    expect(context).toEqual(new RenderContext());
    expect([context.matrices.depth, context.entity, runs]).toEqual([0, undefined, 2]);
    expect(problems).toMatchObject(fault ? [{ mod: 'demo', message: expect.stringContaining(fault) }] : []);
  });

  test('a listener that throws cancels nothing, and runs again at the next draw', () => {
    const [root, problems] = [createModel(), collectProblems()];
    let runs = 0;
    on('a', (_, context) => throwing(context.cancel(), runs++));
    expect([draw(root).length, draw(root).length, runs, problems.length]).toEqual([36, 36, 2, 1]);
  });

  test("the entity context unwinds when a renderer's own code throws", () => {
    const context = new RenderContext();
    const fail = () => throwing(context.matrices.push());
    expect(() => context.withEntity(PIG, fail)).toThrow('Oops');
    expect([context.entity, context.matrices.depth]).toEqual([undefined, 0]);
  });

  test('a change inside a nested draw does not pile up on the outer one', () => {
    const root = createModel();
    const shifts = [];
    on('b/a', (view, context) => view.part.render(context), POSE);
    on('b/a', (view) => shifts.push(++view.part.pivotX));
    draw(root);
    expect(shifts).toEqual([1, 1]);
  });
});
