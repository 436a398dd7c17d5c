/* Example 3's step in plain C: a fixed step, one SIRQIT sweep, modified Gram-Schmidt, one thread.
 * Usage: step UNKNOWNS STEPS. Prints the best of five runs as "us_per_step T". */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#define INDEX 5
#define WELLS 20
#define BETA 2e-4

typedef struct {
  int n;
  double *x, *gradient, *diagonal, *product, *direction[INDEX];
} Search;

static double inner(int n, const double *restrict a, const double *restrict b) {
  double total = 0;
  while (n--) total += *a++ * *b++;
  return total;
}

static void blend(int n, double own, double *restrict to, double other, const double *restrict from) {
  for (int i = 0; i < n; i++) to[i] = own * to[i] + other * from[i];
}

static void differentiate(int n, const double *restrict x, double *restrict gradient, double *restrict diagonal) {
  for (int i = 0; i < n; i++) {
    double offset = x[i] - 1, angle = atan(offset), slope = 1 / (1 + offset * offset);
    double pull = (i < WELLS ? -400 : 2) * slope;
    gradient[i] = pull * angle;
    diagonal[i] = pull * slope * (1 - 2 * offset * angle);
  }
  for (int i = 1; i + 1 < n; i++) {
    double ahead = x[i + 1] - x[i] * x[i], behind = x[i] - x[i - 1] * x[i - 1];
    gradient[i] += 200 * behind - 400 * x[i] * ahead + 2 * (x[i] - 1);
    diagonal[i] += 800 * x[i] * x[i] - 400 * ahead + 202;
  }
  gradient[0] += -400 * x[0] * (x[1] - x[0] * x[0]) + 2 * (x[0] - 1);
  diagonal[0] += 1200 * x[0] * x[0] - 400 * x[1] + 2;
  gradient[n - 1] += 200 * (x[n - 1] - x[n - 2] * x[n - 2]);
  diagonal[n - 1] += 200;
}

static void multiply(const Search *s, const double *restrict v, double *restrict out) {
  int last = s->n - 1;
  const double *restrict x = s->x, *restrict diagonal = s->diagonal;
  for (int i = 1; i < last; i++) out[i] = diagonal[i] * v[i] - 400 * (x[i - 1] * v[i - 1] + x[i] * v[i + 1]);
  out[0] = diagonal[0] * v[0] - 400 * x[0] * v[1];
  out[last] = diagonal[last] * v[last] - 400 * x[last - 1] * v[last - 1];
}

static void gram_schmidt(Search *s) {
  for (int a = 0; a < INDEX; a++) {
    double *v = s->direction[a];
    for (int b = 0; b < a; b++) blend(s->n, 1, v, -inner(s->n, s->direction[b], v), s->direction[b]);
    double length = sqrt(inner(s->n, v, v));
    for (int i = 0; i < s->n; i++) v[i] /= length;
  }
}

static void advance(Search *s) {
  int n = s->n;
  blend(n, 1, s->x, -BETA, s->gradient);
  for (int a = 0; a < INDEX; a++) blend(n, 1, s->x, 2 * BETA * inner(n, s->direction[a], s->gradient), s->direction[a]);
  differentiate(n, s->x, s->gradient, s->diagonal);
  for (int a = INDEX; a-- > 0;) {
    double *v = s->direction[a];
    multiply(s, v, s->product);
    blend(n, 1 + BETA * inner(n, v, s->product), v, -BETA, s->product);
    for (int b = 0; b < a; b++) blend(n, 1, v, 2 * BETA * inner(n, s->direction[b], s->product), s->direction[b]);
  }
  gram_schmidt(s);
}

static double microseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return 1e6 * now.tv_sec + 1e-3 * now.tv_nsec;
}

int main(int argc, char **argv) {
  if (argc != 3) return 2;
  int n = atoi(argv[1]), steps = atoi(argv[2]);
  double *memory = malloc(sizeof(double) * n * (INDEX + 4)), fastest = 1e300;
  Search s = {n, memory, memory + n, memory + 2L * n, memory + 3L * n, {0}};
  for (int round = 0; round < 5; round++) {
    for (int i = 0; i < n; i++) s.x[i] = 1 + (i < 4) * (0.05 - 0.1 * (i % 2));
    for (int a = 0; a < INDEX; a++) {
      s.direction[a] = memory + (4L + a) * n;
      for (int i = 0; i < n; i++) s.direction[a][i] = (i < WELLS) * sin(M_PI * (a + 1) * (i + 1.0) / (WELLS + 1));
    }
    gram_schmidt(&s);
    differentiate(n, s.x, s.gradient, s.diagonal);
    double start = microseconds();
    for (int step = 0; step < steps; step++) advance(&s);
    fastest = fmin(fastest, (microseconds() - start) / steps);
  }
  printf("us_per_step %.3f gradient %.3e\n", fastest, sqrt(inner(n, s.gradient, s.gradient)));
}
