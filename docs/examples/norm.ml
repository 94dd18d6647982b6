let norm p = Point.distance p { Point.x = 0.; y = 0. }
