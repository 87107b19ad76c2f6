# Used by `npm run package -- desktop`. Paths are relative to the unpacked npm package, to which that adds `app`.
appId: org.cobol-studio.ide
productName: COBOL Studio
artifactName: cobol-studio-${version}-${os}-${arch}.${ext}
directories:
  app: app
files:
  - lib
  - package.json
  - '!**/node_modules/**'
# The backend starts programs from its own folder, which an archive would not allow.
asar: false
# Every native module uses Node-API, so the ones built for Node suit Electron.
npmRebuild: false
extraResources:
  - LICENSE
  - NOTICE.md
  - bin
  - dist
  - docs
  - examples
  - from: node_modules
    to: dist/node_modules
win:
  target: nsis
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true
mac:
  target: dmg
  category: public.app-category.developer-tools
linux:
  target: [AppImage, tar.gz]
  category: Development
  executableName: cobol-studio
