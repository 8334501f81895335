# make build   writes the site to dist/ and the commands to bin/
# make run     builds, then serves the site on loopback (PORT=8080)
# make test    runs every check
# Each target installs the Go tools and npm packages that it needs.

PORT ?= 8080
LINT_VERSION := v2.15.0
LINT := .tools/$(LINT_VERSION)/golangci-lint
PACKAGES := web/node_modules/.package-lock.json
NODE := cd web && node --import tsx
GO_BUILD := go build -trimpath -ldflags='-s -w'

.PHONY: build commands wasm run test lint test-go test-page

build: commands wasm $(PACKAGES)
	$(NODE) site/build.ts

commands:
	$(GO_BUILD) -o bin/ ./cmd/bool2c ./cmd/bool2c-draw

wasm:
	GOOS=js GOARCH=wasm $(GO_BUILD) -o .tools/engine.wasm ./wasm

run: build
	$(NODE) site/run.ts $(PORT)

test: lint test-go test-page

lint: $(LINT) $(PACKAGES)
	$(LINT) run ./...
	GOOS=js GOARCH=wasm $(LINT) run ./wasm/...
	cd web && npx biome ci --error-on-warnings . && npx tsc

test-go:
	go test ./...

test-page: build
	$(NODE) --test --test-concurrency=2 --test-reporter=spec test/*.test.js

$(LINT):
	GOBIN='$(abspath $(@D))' go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)

$(PACKAGES): web/package-lock.json
	cd web && npm ci --ignore-scripts

-include web/package.mk cmd/bench.mk
