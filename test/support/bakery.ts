/**
 * Loaves, buns and cakes from one oven: profit against gas and overtime. Each objective favours
 * another product, so that the efficient plans form a surface.
 */
export const BAKERY = `Maximize multi-objectives
 Profit: Priority=0 Weight=1
  3 loaves + 2 buns + 7 cakes
 Gas: Priority=0 Weight=-1
  4 loaves + 1 buns + 6 cakes
 Overtime: Priority=0 Weight=-1
  1 loaves + 3 buns + 5 cakes
Subject To
 oven: 2 loaves + buns + 3 cakes <= 240
 flour: 3 loaves + buns + 2 cakes <= 270
 orders: loaves + buns + cakes >= 60
Bounds
 cakes <= 40
End
`;
