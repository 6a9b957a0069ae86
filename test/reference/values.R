# Expected values for the tests, worked in base R without the project's code. Run with Rscript.
show <- function(name, x) cat(name, ":", format(as.vector(x), digits = 10), "\n")

show("chi-square tails", pchisq(c(0.5, 12.4839, 212.16, 900), c(1, 2, 12, 400), lower.tail = FALSE))
show("Wilson, 3 of 78", prop.test(3, 78, correct = FALSE)$conf.int)
show("Wilson, 0 of 20", prop.test(0, 20, correct = FALSE)$conf.int)
show("least N, 50 and 50", min(which(dhyper(0, 50, pmax(0, 1:5000 - 50), 50) >= 0.05), na.rm = TRUE))

# Darroch's covariance as Seber (1982) writes it, for the Chena River.
m <- rbind(c(19, 22, 1), c(0, 28, 4), c(0, 0, 4)); a <- c(260, 279, 73); u <- c(121, 130, 60)
rho <- solve(m, a); U <- u * rho; theta <- diag(1 / a) %*% m %*% diag(rho); mu <- as.vector(theta %*% rho) - 1
cov_u <- diag(U) %*% solve(theta) %*% diag(mu / a) %*% t(solve(theta)) %*% diag(U) + diag(U * (rho - 1))
show("Chena unmarked", U); show("Chena covariance", t(cov_u))

# A composition weighted by two release strata.
m <- rbind(c(40, 4), c(2, 20)); a <- c(200, 400); u <- c(300, 500)
b <- solve(t(m), u); N <- a * (1 + b)
V <- diag(a) %*% t(solve(m)) %*% diag(colSums(b * (1 + b) * m)) %*% solve(m) %*% diag(a) - diag(a * b * (1 + b))
p <- c(150 / 200, 100 / 400); vp <- p * (1 - p) / (a - 1); P <- sum(N * p) / sum(N)
show("stratified females", c(sum(N * p), sqrt(p %*% V %*% p + sum(vp * (N^2 - diag(V))))))
show("stratified share", c(P, sqrt(sum(N^2 * vp) + (p - P) %*% V %*% (p - P)) / sum(N)))

# Chena's females when the carcass survey finds them twice as readily.
y <- rep(c(1, 1, 0), c(195, 120, 684)); w <- rep(c(1, 0.5, 1), c(195, 120, 684)); p <- weighted.mean(y, w)
show("selective share", c(p, sqrt(999 / 998 * sum((w * (y - p))^2)) / sum(w)))

# Fecundity at the mean length, with the error of its line.
length <- c(700, 760, 800, 850, 910, 980); eggs <- c(6100, 7400, 7900, 9300, 10100, 11900); fit <- lm(eggs ~ length)
show("line", c(coef(fit), mean(length), sum((length - mean(length))^2), sigma(fit)^2))
show("line at 900", unlist(predict(fit, data.frame(length = 900), se.fit = TRUE)[1:2]))

lengths <- c(610, 640, 655, 700, 720, 745, 780)
show("two samples", c(mean(lengths[1:3]), sd(lengths[1:3]) / sqrt(3), mean(lengths[4:7]), sd(lengths[4:7]) / 2))
show("pooled", c(mean(lengths), sd(lengths) / sqrt(7)))

# Chena's expansion factors, less 1988, with the SE for predicting a new year.
count <- c(2031, 1312, 1180, 1436, 1276)
factor <- c(9065, 6404, 2666, 5603, 3025.2025) / count; se <- c(1080, 563, 249, 1164, 281.9949) / count
k <- 5; s2 <- mean((factor - mean(factor))^2); v <- mean(se^2)
show("mean factor", c(mean(factor), sqrt(s2 + (s2 + v * (k - 1) / k) / k + v / k)))

show("sex, examined against recaptured", chisq.test(rbind(c(27, 51), c(93, 216)), correct = FALSE)$statistic)
show("sex, marked against examined", chisq.test(rbind(c(195, 417), c(120, 267)), correct = FALSE)$statistic)
