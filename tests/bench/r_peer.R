# R's side of the benchmark: smooth.spline, with a knot at every site. See peers.js.

arguments <- commandArgs(trailingOnly = TRUE)
is_automatic <- arguments[2] == "smooth-auto"

read_input <- function(size, name) {
  path <- file.path(arguments[1], size, name)
  readBin(path, "double", file.size(path) / 8)
}

# The sites run from 0 to 1, so R's lambda is Batten's rho. With it given, cv = NA spares R the
# leverages. The tolerance merges no sites, and spares R their quartiles.
prepare <- function(size) {
  x <- read_input(size, "sites")
  y <- read_input(size, "data_y")
  rho <- read_input(size, "rho")
  smooth <- function(...) smooth.spline(x, y, all.knots = TRUE, keep.data = FALSE, tol = 1e-9, ...)
  if (is_automatic) function() smooth(cv = FALSE) else function() smooth(lambda = rho, cv = NA)
}

now <- function() sum(proc.time()[c("user.self", "sys.self")])

rehearsal <- prepare("rehearsal")
start <- now()
while (now() - start < 0.1) rehearsal()

timed <- prepare("timed")
start <- now()
fit <- timed()
cat(now() - start, " ", as.character(getRversion()), "\n", sep = "")

if (length(arguments) > 3) {
  x <- read_input("timed", "sites")
  answer <- if (is_automatic) fit$lambda else predict(fit, (x[-1] + x[-length(x)]) / 2)$y
  writeBin(answer, arguments[4])
}
