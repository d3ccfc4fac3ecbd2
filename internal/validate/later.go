package validate

import "ratereport/internal/culvert"

func (c *checker) checkConcrete(st *culvert.Structure) {}
func (c *checker) checkResults(in *culvert.Input)      {}
