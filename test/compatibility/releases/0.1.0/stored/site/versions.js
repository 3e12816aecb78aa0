window.csdocVersions = {
 "formatVersion": 1,
 "versions": [
  {
   "name": "1.0"
  }
 ]
};
