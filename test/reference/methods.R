# Expected values for the direct tests of src/stats and src/methods: Rscript test/reference/methods.R
show <- function(name, value) cat(name, format(unname(unlist(value)), digits = 10), "\n")

# test/stats
show("normal", pnorm(c(-1.2, 0, 2.5, 12), lower.tail = FALSE))
show("t", c(2 * pt(-2.1, 7), qt(0.975, 7), qt(0.95, 2.5)))
show("F", pf(3.2, 3, 14, lower.tail = FALSE))
show("chi-square", pchisq(7.5, 2, lower.tail = FALSE))
show("hypergeometric", dhyper(0:4, 7, 13, 4))
show("hypergeometric mode", dhyper(60, 1000, 9000, 600))
show("binomial", pbinom(2:3, 20, 0.05, lower.tail = FALSE))
a <- c(610, 640, 655, 700, 720)
b <- c(655, 720, 780, 800, 800, 840, 905)
show("means", c(mean(a), var(a) / 5, mean(b), var(b) / 7))
show("Welch", t.test(a, b)[c("statistic", "parameter", "p.value")])
show("one sample", t.test(a - 640)[c("statistic", "parameter", "p.value")])
line <- lm(y ~ x, data.frame(x = c(1, 2, 2, 2, 4, 7, 7), y = c(3, 5, 5, 5, 6, 12, 12)))
show("line", c(coef(line), diag(vcov(line))))
m <- rbind(c(0, 2, 1), c(3, 1, 4), c(5, 9, 2))
show("inverse", t(solve(m)))
show("condition", kappa(m, exact = TRUE))
sites <- glm(cbind(c(30, 8, 22, 3), c(170, 192, 178, 97)) ~ c(1, 3, 5, 8), quasibinomial, epsilon = 1e-12)
show("clustered trend", c(summary(sites)$coefficients[2, ], summary(sites)$dispersion))

# test/methods/two-events
recaptures <- rbind(c(20, 5, 1), c(4, 30, 6), c(0, 7, 15))
unseen <- c(200, 300, 250) - rowSums(recaptures)
unmarked <- c(180, 400, 150)
pearson <- function(table) suppressWarnings(chisq.test(table, correct = FALSE))[c("statistic", "parameter", "p.value")]
show("mixing", pearson(cbind(recaptures, unseen)))
show("marked fraction", pearson(rbind(colSums(recaptures), unmarked)))
show("recovery rate", pearson(rbind(rowSums(recaptures), unseen)))
show("rows 1 and 2", pearson(rbind(rowSums(recaptures), unseen)[, 1:2]))
show("columns 2 and 3", pearson(rbind(colSums(recaptures), unmarked)[, 2:3]))

# test/methods/selectivity
caught <- rbind(c(120, 60, 15), c(80, 90, 30))
reference <- rbind(c(30, 50, 40), c(15, 60, 55))
rows <- data.frame(caught = c(caught), reference = c(reference), year = gl(2, 1, 6), class = gl(3, 2))
multinomial <- glm(reference ~ year + class + offset(log(caught)), poisson, rows, epsilon = 1e-12)
show("reference", c(exp(-coef(multinomial)[3:4]), diag(vcov(multinomial))[3:4]))
split <- glm(cbind(caught, reference) ~ year + class, binomial, rows, epsilon = 1e-12)
show("both gears", c(exp(coef(split)[3:4]), diag(vcov(split))[3:4]))
show("against no selection", deviance(update(split, . ~ year)) - deviance(split))
residuals <- function(log) sum(abs(prop.table(t(t(caught) / exp(c(0, log))), 1) - prop.table(reference, 1)))
least <- list(par = c(-1, -2))
for (restart in 1:20) least <- optim(least$par, residuals, control = list(reltol = 1e-15))
show("least absolute", c(exp(least$par), least$value))

lengths <- seq(500, 900, 50)
net <- c(6, 31, 88, 140, 122, 75, 40, 18, 7)
wheel <- c(25, 50, 80, 100, 105, 95, 70, 45, 20)
curve <- function(tau, sigma, theta = 0.622, lambda = -0.547, mesh = 165) {
  skew <- lambda / (2 * theta)
  z <- (lengths / (2 * mesh) - tau) / sigma - skew
  ((1 + skew^2) / (1 + z^2))^theta * exp(-lambda * (atan(z) + atan(skew)))
}
cost <- function(p) -sum(wheel * log(prop.table(net / curve(p[1], exp(p[2])))))
best <- optim(c(1.9, -1.5), cost, method = "BFGS", control = list(reltol = 1e-15, ndeps = c(1e-6, 1e-6)))
show("Pearson", c(best$par[1], exp(best$par[2]), sqrt(diag(solve(optimHess(best$par, cost, control = list(ndeps = c(1e-4, 1e-4))))))))
