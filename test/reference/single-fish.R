# Expected values for the tests of single fish, worked in base R 4.2 without the project's code. Run with Rscript.
show <- function(name, x) cat(name, ":", format(as.vector(unlist(x)), digits = 10), "\n")
ks <- function(a, b) suppressWarnings(ks.test(a, b))[c("statistic", "p.value")]
series <- function(n, step, span, from) from + (1:n * step) %% span

show("ks, tied", ks(c(610, 640, 655, 655, 700, 720, 720, 745, 780, 800, 815, 840), c(655, 720, 780, 800, 800, 840, 860, 905)))
show("ks, 99 by 101", ks(series(99, 7, 40, 500), series(101, 11, 47, 501)))
show("ks, 100 by 100", ks(series(100, 7, 40, 500), series(100, 11, 47, 501)))
show("ks, alike", ks(series(300, 7, 40, 500), series(200, 11, 41, 500)))
show("ks, one fish", ks(590, series(20, 7, 100, 500)))

# The study of test/support/single-fish.js: the longer a mark, the likelier its recapture.
marked <- series(120, 37, 400, 500); tag <- which(marked > 700 & 1:120 %% 2 == 0 | 1:120 %% 7 == 0)
grown <- marked[tag] + 10 + tag %% 9; unmarked <- series(150, 53, 300, 600)
show("counts", c(length(tag), length(tag) + 150))
show("marked against recaptured", ks(marked, marked[tag]))
show("examined against recaptured, at release", ks(c(marked[tag], unmarked), marked[tag]))
show("examined against recaptured, own", ks(c(grown, unmarked), grown))
show("marked against examined, at release", ks(marked, c(marked[tag], unmarked)))
class <- function(x) table(cut(x, c(0, 700, 800, Inf), right = FALSE))
show("by class", c(chisq.test(rbind(class(marked[tag]), class(marked[-tag])))$statistic, chisq.test(rbind(class(marked[tag]), class(unmarked)))$statistic))
show("paired", t.test(grown, marked[tag], paired = TRUE)[c("statistic", "parameter", "estimate", "stderr", "p.value")])
fit <- lm(marked[tag] ~ grown); show("line", coef(summary(fit))[, 1:2])
show("unmarked from 700 mm, as measured and corrected", c(sum(unmarked >= 700), sum(round(predict(fit, data.frame(grown = unmarked))) >= 700)))
show("Welch, 30 of 40 against 20 of 50", t.test(rep(1:0, c(30, 10)), rep(1:0, c(20, 30)))[c("statistic", "parameter", "p.value")])

# Two groups, by Weller, Reed and Freeman's (2007) equations 11-16.
M <- c(100, 300); C <- c(80, 400); R <- c(10, 100)
N <- (M + 1) * (C + 1) / (R + 1) - 1; V <- (N + 1) * (M - R) * (C - R) / ((R + 1) * (R + 2))
p <- c(8, 240) / C; vp <- p * (1 - p) / (C - 1); P <- sum(N * p) / sum(N)
show("groups", c(sum(N), sqrt(sum(V))))
show("groups' females", c(sum(N * p), sqrt(sum(vp * N^2 + V * p^2 - vp * V)), P, sqrt(sum(vp * N^2 + V * (p - P)^2)) / sum(N)))
fecundity <- c(5000, 8000)
show("groups' eggs", c(sum(fecundity * N * p), sqrt(sum(fecundity^2 * (vp * N^2 + V * p^2 - vp * V)))))

# Samples alone (Cochran 1977, chapter 5): the first stratum counted, the second estimated.
N <- c(200, 1000); V <- c(0, 100^2); n <- c(50, 40); p <- c(10, 30) / n; vp <- c(1 - n[1] / N[1], 1) * p * (1 - p) / (n - 1); P <- sum(N * p) / sum(N)
show("samples' females", c(sum(N * p), sqrt(sum(vp * N^2 + V * p^2 - vp * V)), P, sqrt(sum(vp * N^2 + V * (p - P)^2)) / sum(N)))
y <- list(rep(c(800, 600), c(10, 40)), rep(c(820, 700), c(30, 10)))
show("samples' length, both counted", c(sum(N * sapply(y, mean)), sqrt(sum(N^2 * (1 - n / N) * sapply(y, var) / n))) / sum(N))
