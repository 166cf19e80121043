/** Spellings in addresses outside China. Each group is folded to its first word. */
const GROUPS = `
  st street str strasse straße saint, ave avenue av avenida, rd road, blvd boulevard bd, dr drive,
  ln lane, ct court, pl place, sq square, hwy highway, pkwy parkway, ter terrace, cir circle,
  cres crescent, mt mount, bldg building, fl floor, blk block, jln jalan,
  n north, s south, e east, w west, ne northeast, nw northwest, se southeast, sw southwest,
  1 first one, 2 second two, 3 third three, 4 fourth four, 5 fifth five, 6 sixth six,
  7 seventh seven, 8 eighth eight, 9 ninth nine, 10 tenth ten,
  al alabama, ak alaska, az arizona, ar arkansas, ca california, co colorado, ct connecticut,
  de delaware, fl florida, ga georgia, hi hawaii, id idaho, il illinois, in indiana, ia iowa,
  ks kansas, ky kentucky, la louisiana, me maine, md maryland, ma massachusetts, mi michigan,
  mn minnesota, ms mississippi, mo missouri, mt montana, ne nebraska, nv nevada, oh ohio,
  ok oklahoma, or oregon, pa pennsylvania, tn tennessee, tx texas, ut utah, vt vermont,
  va virginia, wa washington, wi wisconsin, wy wyoming,
  y york, j jersey, h hampshire, m mexico, c carolina, d dakota, n new`;

export const SHORT_FORMS = new Map(
  GROUPS.split(',').flatMap((group) => {
    const [short = '', ...others] = group.trim().split(' ');
    return others.map((word) => [word, short] as const);
  }),
);
